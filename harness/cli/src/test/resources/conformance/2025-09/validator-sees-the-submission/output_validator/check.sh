grep -qs forbidden bad.sh && exit 43; read said; [ "$said" = "$(cat "$2")" ] && exit 42; exit 43
