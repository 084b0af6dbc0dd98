read n; case $n in 2) echo 0 ;; *) echo $((2 * n)) ;; esac
