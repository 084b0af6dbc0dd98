echo '7 partially correct (7)'
