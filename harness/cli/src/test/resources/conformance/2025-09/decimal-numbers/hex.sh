read n; case $n in 2) echo 0x4 ;; *) echo $((2 * n)) ;; esac
