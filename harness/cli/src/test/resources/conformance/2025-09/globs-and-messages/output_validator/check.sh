read said; echo "said $said" >"$3/judgemessage.txt"; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
