echo '2 wrong output format no'
