echo '5 wrong answer no'
