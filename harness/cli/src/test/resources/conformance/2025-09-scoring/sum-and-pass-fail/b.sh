read n; case $n in 4) echo 0 ;; *) echo $((2 * n)) ;; esac
