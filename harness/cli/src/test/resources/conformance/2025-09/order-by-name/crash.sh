read n; case $n in 2) echo 0 ;; 4) exit 1 ;; *) echo $((2 * n)) ;; esac
