wrong_answer/a.sh: {message: said 7}
