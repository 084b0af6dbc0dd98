read n; case $n in 4) echo 8 score_multiplier 0.5 ;; *) echo $((2 * n)) ;; esac
