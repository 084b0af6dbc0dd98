echo '7 points 5'
