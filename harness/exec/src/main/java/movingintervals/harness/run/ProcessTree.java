package movingintervals.harness.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The processes of one run, followed through /proc, and what they have used. */
final class ProcessTree {
  /**
   * A process with a depth less than {@code wrappers} belongs to the sandbox, and its usage is not
   * counted.
   */
  private record Member(int depth, Proc.Stat stat) {}

  private static final int SAMPLES_BETWEEN_SCANS = 5;

  private final int leader;
  private final long keeper;
  private final int wrappers;
  private final String marker;
  private final Map<Integer, Member> members = new LinkedHashMap<>();
  private String newestPidAtScan = "";
  private int samples;
  private long departedCpuMs;
  private long cpuMs;
  private long peakKiB;
  private long previousSharedKiB;

  /**
   * The marker is a text that only this run's processes and its keeper have in their environment.
   */
  ProcessTree(int leader, long keeper, int wrappers, String marker) {
    this.leader = leader;
    this.keeper = keeper;
    this.wrappers = wrappers;
    this.marker = marker;
    add(leader, 0);
  }

  Usage sample() {
    refresh();
    String newestPid = Proc.newestPid();
    // A scan costs a read for each thread, and seldom finds anything unless some process is new.
    if (!newestPid.equals(newestPidAtScan) || samples++ % SAMPLES_BETWEEN_SCANS == 0) {
      newestPidAtScan = newestPid;
      scan();
    }
    long ownCpuMs = 0;
    long reapedCpuMs = 0;
    long residentKiB = 0;
    int tasks = 0;
    for (Member member : members.values()) {
      reapedCpuMs += member.stat().reapedCpuMs();
      if (member.depth() >= wrappers) {
        ownCpuMs += member.stat().cpuMs();
        residentKiB += member.stat().residentKiB();
        tasks += member.stat().threads();
        peakKiB = Math.max(peakKiB, member.stat().residentKiB());
      }
    }
    // Both are lower bounds: we miss short-lived children, and the kernel misses unreaped ones.
    cpuMs = Math.max(cpuMs, ownCpuMs + Math.max(departedCpuMs, reapedCpuMs));
    long sharedKiB = residentKiB > peakKiB ? proportionalKiB() : 0;
    // Between vfork and exec two processes show the same memory, so one sample is not enough.
    peakKiB = Math.max(peakKiB, Math.min(sharedKiB, previousSharedKiB));
    previousSharedKiB = sharedKiB;
    return new Usage(cpuMs, peakKiB, tasks);
  }

  /** The program's own processes that exist now, ended or not. */
  List<Integer> charged() {
    refresh();
    scan();
    return members.entrySet().stream()
        .filter(member -> member.getValue().depth() >= wrappers)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether no process wants a core, not even one that is still setting up the sandbox. */
  boolean isAsleep() {
    refresh();
    scan();
    return members.keySet().stream().allMatch(Proc::isAsleep);
  }

  private long proportionalKiB() {
    long total = 0;
    for (Map.Entry<Integer, Member> member : members.entrySet()) {
      if (member.getValue().depth() >= wrappers && Proc.stat(member.getKey()).isPresent()) {
        total += Proc.proportionalKiB(member.getKey(), member.getValue().stat().residentKiB());
      }
    }
    return total;
  }

  /** Parents come before children, so a child reaped meanwhile is never counted twice. */
  private void refresh() {
    for (int pid : List.copyOf(members.keySet())) {
      members.compute(
          pid,
          (key, old) -> {
            Optional<Proc.Stat> now =
                Proc.stat(pid).filter(stat -> stat.startTime() == old.stat().startTime());
            departedCpuMs += now.isEmpty() && old.depth() >= wrappers ? old.stat().cpuMs() : 0;
            return now.map(stat -> new Member(old.depth(), stat)).orElse(null);
          });
    }
  }

  private void scan() {
    if (wrappers == 0) {
      // Without a sandbox, the program's orphans become our children. The keeper is also listed
      // among them once the thread that started it has ended.
      for (int orphan : Proc.children(Proc.SELF)) {
        if (Proc.stat(orphan).filter(stat -> stat.session() == leader).isPresent()
            || (orphan != keeper && Proc.environmentHas(orphan, marker))) {
          add(orphan, 0);
        }
      }
    }
    Deque<Integer> parents = new ArrayDeque<>(members.keySet());
    while (!parents.isEmpty()) {
      int parent = parents.remove();
      int depth = Objects.requireNonNull(members.get(parent)).depth();
      for (int child : Proc.children(parent)) {
        if (add(child, depth + 1)) {
          parents.add(child);
        }
      }
    }
  }

  private boolean add(int pid, int depth) {
    Optional<Proc.Stat> stat = members.containsKey(pid) ? Optional.empty() : Proc.stat(pid);
    stat.ifPresent(found -> members.put(pid, new Member(depth, found)));
    return stat.isPresent();
  }
}
