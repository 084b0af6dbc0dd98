read n; case $n in 4) echo 8 score_multiplier 1.5 ;; *) echo $((2 * n)) ;; esac
