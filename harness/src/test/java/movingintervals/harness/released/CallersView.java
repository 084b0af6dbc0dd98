package movingintervals.harness.released;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;

/** A class as code in another package sees it, whichever supertype declares each member. */
record CallersView(Class<?> type) {
  /** Every object has these, so an override may come and go. */
  private static final Set<String> UNIVERSAL =
      Set.of("toString()", "hashCode()", "equals(java.lang.Object)");

  static boolean isVisible(Class<?> type) {
    return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  List<String> facts() throws IllegalAccessException {
    List<String> facts = new ArrayList<>();
    facts.add(
        (isPublic(type.getModifiers()) ? "is a public " : "is a protected ")
            + (type.isInterface() ? "interface" : "class")
            + typeParameters(type.getTypeParameters()));
    if (isExtensible()) {
      facts.add("can be extended");
    }
    for (Type supertype : supertypes(type)) {
      if (isVisible(raw(supertype)) && supertype != Object.class) {
        facts.add("is a " + supertype.getTypeName());
      }
    }
    RecordComponent[] components =
        type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
    for (int i = 0; i < components.length; i++) {
      facts.add("component " + i + " is " + components[i].getName());
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        String call = isAbstract(type.getModifiers()) ? "super" : "new";
        facts.add(modifiers(constructor) + call + signature(constructor));
      }
    }
    for (Class<?> owner : ownHierarchy()) {
      for (Field field : owner.getDeclaredFields()) {
        if (isVisible(field)) {
          facts.add(describe(field));
        }
      }
    }
    facts.addAll(methodFacts());
    return facts.stream().map(CallersView::shortened).toList();
  }

  private List<String> methodFacts() {
    Map<String, Method> nearest = new LinkedHashMap<>();
    for (Class<?> owner : ownHierarchy()) {
      for (Method method : owner.getDeclaredMethods()) {
        boolean inherited =
            owner == type || !owner.isInterface() || !isStatic(method.getModifiers());
        if (isVisible(method) && inherited && !UNIVERSAL.contains(erasure(method))) {
          nearest.putIfAbsent(erasure(method), method);
        }
      }
    }
    List<String> facts = new ArrayList<>();
    for (Method method : nearest.values()) {
      facts.add(
          modifiers(method)
              + method.getName()
              + signature(method)
              + ": "
              + method.getGenericReturnType().getTypeName());
      if (isExtensible() && !isFinal(method.getModifiers()) && !isStatic(method.getModifiers())) {
        facts.add("can override " + erasure(method));
      }
    }
    // getMethods() also has what an interface of the JDK demands.
    Stream.concat(
            Arrays.stream(type.getMethods()),
            nearest.values().stream().filter(method -> isProtected(method.getModifiers())))
        .filter(method -> isExtensible() && isAbstract(method.getModifiers()))
        .forEach(method -> facts.add(Listing.DEMANDS + erasure(method)));
    return facts;
  }

  private boolean isExtensible() {
    return !isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors()).anyMatch(CallersView::isVisible));
  }

  /** The type and its supertypes outside the JDK, classes before interfaces. */
  private List<Class<?>> ownHierarchy() {
    List<Class<?>> owners = new ArrayList<>(List.of(type));
    supertypes(type).forEach(supertype -> owners.add(raw(supertype)));
    owners.removeIf(CallersView::isOfTheJdk);
    owners.sort((a, b) -> Boolean.compare(a.isInterface(), b.isInterface()));
    return owners;
  }

  /** Stops at the JDK, whose classes gain interfaces from version to version. */
  private static Set<Type> supertypes(Class<?> type) {
    Set<Type> found = new LinkedHashSet<>();
    if (!isOfTheJdk(type)) {
      Stream.ofNullable(type.getGenericSuperclass()).forEach(found::add);
      found.addAll(List.of(type.getGenericInterfaces()));
      List.copyOf(found).forEach(direct -> found.addAll(supertypes(raw(direct))));
    }
    return found;
  }

  private static Class<?> raw(Type type) {
    return TypeUtils.getRawType(type, null);
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (isPublic(member.getModifiers()) || isProtected(member.getModifiers()));
  }

  private static String describe(Field field) throws IllegalAccessException {
    boolean isFinal = isFinal(field.getModifiers());
    String text =
        modifiers(field)
            + (isFinal ? "final " : "")
            + field.getName()
            + ": "
            + field.getGenericType().getTypeName();
    // The compiler copies such a value into its callers.
    if (isFinal
        && isStatic(field.getModifiers())
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      field.setAccessible(true);
      return text + " = " + String.valueOf(field.get(null)).replace("\n", "\\n");
    }
    return text;
  }

  private static String modifiers(Member member) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(member.getModifiers() & shown) + " ";
  }

  private static String signature(Executable code) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    return typeParameters(code.getTypeParameters())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + Arrays.stream(code.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .filter(thrown -> !Error.class.isAssignableFrom(thrown))
            .map(thrown -> " throws " + thrown.getName())
            .sorted()
            .collect(joining());
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(one -> "<" + one.getName() + " extends " + names(one.getBounds(), " & ") + ">")
        .collect(joining());
  }

  private static String erasure(Method method) {
    return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String shortened(String fact) {
    return fact.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])|\\bmovingintervals\\.", "");
  }
}
