<problem short-name="double">
  <judging><testset name="tests">
    <time-limit>1000</time-limit><memory-limit>268435456</memory-limit><test-count>1</test-count>
    <input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
    <tests><test method="manual"/></tests>
  </testset></judging>
  <assets>
    <checker><source path="files/check.sh"/></checker>
    <validators><validator><source path="files/valid.sh"/></validator></validators>
    <solutions><solution tag="main"><source path="solutions/right.sh"/></solution></solutions>
  </assets>
</problem>
