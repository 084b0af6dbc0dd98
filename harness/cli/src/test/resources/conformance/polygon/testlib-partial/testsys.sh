echo '55 partially correct (5) no'
