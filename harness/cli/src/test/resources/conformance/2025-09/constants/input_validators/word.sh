[ {{two.word}} = two ] && exit 42
