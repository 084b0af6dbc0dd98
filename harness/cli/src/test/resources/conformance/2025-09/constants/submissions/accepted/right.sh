read n; [ "{{two.value}}" = 2 ] && echo $(($(cat factor.txt) * n))
