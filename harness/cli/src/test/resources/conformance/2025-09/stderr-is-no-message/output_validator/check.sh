read said; echo "said $said" >&2; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
