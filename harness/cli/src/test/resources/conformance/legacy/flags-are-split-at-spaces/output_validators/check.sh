[ "$4 $5" = 'a\d "x"' ] && exit 42; exit 43
