echo '7 points 2.5 half'
