echo '4 wrong output format more'
