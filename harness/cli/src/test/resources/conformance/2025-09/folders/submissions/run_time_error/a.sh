read n; case $n in 2) exit 1 ;; *) echo $((2 * n)) ;; esac
