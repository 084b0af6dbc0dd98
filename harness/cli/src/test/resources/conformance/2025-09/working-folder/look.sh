read n; [ "$(echo *)" = "$([ $n = 2 ] && echo "extra ")look.sh" ] && echo $((2 * n))
