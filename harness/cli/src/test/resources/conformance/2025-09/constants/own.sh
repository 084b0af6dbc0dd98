read n; [ "{{two}}" != 2 ] && echo $((2 * n))
