echo '1 wrong answer no'
