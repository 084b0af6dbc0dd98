echo '7 points 0'
