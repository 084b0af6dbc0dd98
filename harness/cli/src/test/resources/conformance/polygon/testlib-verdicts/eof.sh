echo '8 unexpected eof less'
