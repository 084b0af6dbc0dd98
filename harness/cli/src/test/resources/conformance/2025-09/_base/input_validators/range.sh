read n; [ "$n" -ge 1 ] && [ "$n" -le "${1:-99}" ] && exit 42; exit 43
