class Two {
  public static void main(String[] args) {}

  static class Right {
    public static void main(String[] args) {
      System.out.println(2 * new java.util.Scanner(System.in).nextInt());
    }
  }
}
