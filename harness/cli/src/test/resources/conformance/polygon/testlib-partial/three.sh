echo '3 partially correct (3) no'
