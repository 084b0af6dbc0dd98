echo '0 partially correct (0) no'
