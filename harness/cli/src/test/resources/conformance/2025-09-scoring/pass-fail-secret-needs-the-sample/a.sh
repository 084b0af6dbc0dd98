read n; case $n in 1) echo 0 ;; *) echo $((2 * n)) ;; esac
