read said; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
