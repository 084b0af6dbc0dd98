accepted/Two.java: {entrypoint: Two$Right}
