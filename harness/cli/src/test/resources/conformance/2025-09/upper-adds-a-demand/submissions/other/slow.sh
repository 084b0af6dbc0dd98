read n; case $n in 2) while :; do :; done ;; *) echo $((2 * n)) ;; esac
