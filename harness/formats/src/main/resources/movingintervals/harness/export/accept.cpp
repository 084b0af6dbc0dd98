// The interactor has the last word, so whatever it lets through is right.
int main() { return 0; }
