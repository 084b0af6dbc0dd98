read n; [ $n = 1 ] || [ "$*" = "50 $n" ] && exit 42; exit 43
