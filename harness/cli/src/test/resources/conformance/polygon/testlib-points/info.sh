echo '7 points points_info=a'
