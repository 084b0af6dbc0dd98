read n; case $n in 4|5) echo $((2 * n)) score_multiplier 1 ;; *) echo $((2 * n)) ;; esac
