echo '3 FAIL no'
