read said; [ "$said" = $((2 * $(cat "$1"))) ] && exit 42; exit 43
