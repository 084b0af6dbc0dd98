# The words that the tool adds to a statement. In a list, the first is printed, and each is known as a heading.
en:
  input: Input
  output: Output
  interaction: Interaction
  scoring: Scoring
  notes: Notes
  explanation: Explanation
  constraints: Constraints
  sample: Sample
  editorial: Editorial
  time_limit: Time limit
  memory_limit: Memory limit
  seconds: s
  mib: MiB
  standard_streams: Standard input and output
  interactive: Interactive
  output_only: Output only
  subtask: Subtask
  points: Points
  no_constraints: No further constraints
  required_subtasks: Required subtasks
  problem: Problem
  problem_set: Problem set
  page: page
  blank_page: This page is blank.
  letters: characters
  decimal_places: digits after the point
  distinct: all different
  sorted: in non-decreasing order
  increasing: in strictly increasing order
  permutation: a permutation
  convex: the corners of a strictly convex polygon, counter-clockwise
  simple: no loops and no repeated edges
  tree: the edges of a tree
  connected: the edges of a connected graph
  acyclic: directed edges without a cycle
ar:
  input: [المدخلات, الإدخال, الدخل]
  output: [المخرجات, الإخراج, الخرج]
  interaction: التفاعل
  scoring: توزيع النقاط
  notes: ملاحظات
  explanation: الشرح
  constraints: القيود
  sample: مثال
  editorial: شرح الحل
  time_limit: الحد الزمني
  memory_limit: حد الذاكرة
  seconds: ث
  mib: ميبيبايت
  standard_streams: الإدخال والإخراج القياسيان
  interactive: مسألة تفاعلية
  output_only: مخرجات فقط
  subtask: المهمة الجزئية
  points: النقاط
  no_constraints: لا توجد قيود إضافية
  required_subtasks: المهام الجزئية المطلوبة
  problem: المسألة
  problem_set: مجموعة المسائل
  page: صفحة
  blank_page: هذه الصفحة فارغة.
  letters: الأحرف
  decimal_places: عدد المنازل العشرية
  distinct: جميعها مختلفة
  sorted: بترتيب غير تنازلي
  increasing: بترتيب تصاعدي تمامًا
  permutation: تبديلة
  convex: رؤوس مضلع محدب تمامًا، عكس اتجاه عقارب الساعة
  simple: لا حلقات ولا حواف مكررة
  tree: حواف شجرة
  connected: حواف بيان مترابط
  acyclic: حواف موجهة بلا دورات
de:
  input: Eingabe
  output: Ausgabe
  interaction: Interaktion
  scoring: Bewertung
  notes: Hinweise
  explanation: Erklärung
  constraints: Beschränkungen
  sample: Beispiel
  editorial: Lösung
  time_limit: Zeitlimit
  memory_limit: Speicherlimit
  seconds: s
  mib: MiB
  standard_streams: Standardeingabe und -ausgabe
  interactive: Interaktiv
  output_only: Nur Ausgabe
  subtask: Teilaufgabe
  points: Punkte
  no_constraints: Keine weiteren Beschränkungen
  required_subtasks: Benötigte Teilaufgaben
  problem: Aufgabe
  problem_set: Aufgaben
  page: Seite
  blank_page: Diese Seite ist leer.
  letters: Zeichen
  decimal_places: Nachkommastellen
  distinct: paarweise verschieden
  sorted: nicht fallend geordnet
  increasing: streng steigend geordnet
  permutation: eine Permutation
  convex: die Ecken eines streng konvexen Polygons, gegen den Uhrzeigersinn
  simple: keine Schleifen und keine Mehrfachkanten
  tree: die Kanten eines Baums
  connected: die Kanten eines zusammenhängenden Graphen
  acyclic: gerichtete Kanten ohne Kreis
es:
  input: Entrada
  output: Salida
  interaction: Interacción
  scoring: Puntuación
  notes: Notas
  explanation: Explicación
  constraints: Restricciones
  sample: Ejemplo
  editorial: Solución
  time_limit: Límite de tiempo
  memory_limit: Límite de memoria
  seconds: s
  mib: MiB
  standard_streams: Entrada y salida estándar
  interactive: Interactivo
  output_only: Solo salida
  subtask: Subtarea
  points: Puntos
  no_constraints: Sin restricciones adicionales
  required_subtasks: Subtareas necesarias
  problem: Problema
  problem_set: Problemas
  page: página
  blank_page: Esta página está en blanco.
  letters: caracteres
  decimal_places: cifras decimales
  distinct: todos distintos
  sorted: en orden no decreciente
  increasing: en orden estrictamente creciente
  permutation: una permutación
  convex: los vértices de un polígono estrictamente convexo, en sentido antihorario
  simple: sin bucles ni aristas repetidas
  tree: las aristas de un árbol
  connected: las aristas de un grafo conexo
  acyclic: aristas dirigidas sin ciclos
fr:
  input: Entrée
  output: Sortie
  interaction: Interaction
  scoring: Notation
  notes: Remarques
  explanation: Explication
  constraints: Contraintes
  sample: Exemple
  editorial: Solution
  time_limit: Limite de temps
  memory_limit: Limite de mémoire
  seconds: s
  mib: Mio
  standard_streams: Entrée et sortie standard
  interactive: Interactif
  output_only: Sortie uniquement
  subtask: Sous-tâche
  points: Points
  no_constraints: Aucune contrainte supplémentaire
  required_subtasks: Sous-tâches requises
  problem: Problème
  problem_set: Problèmes
  page: page
  blank_page: Cette page est vide.
  letters: caractères
  decimal_places: chiffres après la virgule
  distinct: tous distincts
  sorted: par ordre croissant au sens large
  increasing: par ordre strictement croissant
  permutation: une permutation
  convex: les sommets d’un polygone strictement convexe, dans le sens antihoraire
  simple: ni boucles ni arêtes multiples
  tree: les arêtes d’un arbre
  connected: les arêtes d’un graphe connexe
  acyclic: des arcs sans circuit
ja:
  input: 入力
  output: 出力
  interaction: 入出力
  scoring: 配点
  notes: 注意
  explanation: 説明
  constraints: 制約
  sample: 入出力例
  editorial: 解説
  time_limit: 実行時間制限
  memory_limit: メモリ制限
  seconds: 秒
  mib: MiB
  standard_streams: 標準入出力
  interactive: インタラクティブ
  output_only: 出力のみ
  subtask: 小課題
  points: 配点
  no_constraints: 追加の制約はない
  required_subtasks: 必要な小課題
  problem: 問題
  problem_set: 問題集
  page: ページ
  blank_page: このページは空白です。
  letters: 使われる文字
  decimal_places: 小数点以下の桁数
  distinct: すべて異なる
  sorted: 広義単調増加
  increasing: 狭義単調増加
  permutation: 順列
  convex: 狭義凸多角形の頂点（反時計回り）
  simple: 自己ループと多重辺はない
  tree: 木の辺
  connected: 連結グラフの辺
  acyclic: 閉路のない有向辺
pl:
  input: Wejście
  output: Wyjście
  interaction: Interakcja
  scoring: Ocenianie
  notes: Uwagi
  explanation: Wyjaśnienie
  constraints: Ograniczenia
  sample: Przykład
  editorial: Omówienie
  time_limit: Limit czasu
  memory_limit: Limit pamięci
  seconds: s
  mib: MiB
  standard_streams: Standardowe wejście i wyjście
  interactive: Zadanie interaktywne
  output_only: Zadanie z otwartymi testami
  subtask: Podzadanie
  points: Punkty
  no_constraints: Brak dodatkowych ograniczeń
  required_subtasks: Wymagane podzadania
  problem: Zadanie
  problem_set: Zadania
  page: strona
  blank_page: Ta strona jest pusta.
  letters: znaki
  decimal_places: cyfry po przecinku
  distinct: parami różne
  sorted: w kolejności niemalejącej
  increasing: w kolejności ściśle rosnącej
  permutation: permutacja
  convex: wierzchołki ściśle wypukłego wielokąta, przeciwnie do ruchu wskazówek zegara
  simple: bez pętli i krawędzi wielokrotnych
  tree: krawędzie drzewa
  connected: krawędzie grafu spójnego
  acyclic: krawędzie skierowane bez cyklu
pt:
  input: Entrada
  output: Saída
  interaction: Interação
  scoring: Pontuação
  notes: Notas
  explanation: Explicação
  constraints: Restrições
  sample: Exemplo
  editorial: Solução
  time_limit: Limite de tempo
  memory_limit: Limite de memória
  seconds: s
  mib: MiB
  standard_streams: Entrada e saída padrão
  interactive: Interativo
  output_only: Somente saída
  subtask: Subtarefa
  points: Pontos
  no_constraints: Sem restrições adicionais
  required_subtasks: Subtarefas necessárias
  problem: Problema
  problem_set: Problemas
  page: página
  blank_page: Esta página está em branco.
  letters: caracteres
  decimal_places: casas decimais
  distinct: todos distintos
  sorted: em ordem não decrescente
  increasing: em ordem estritamente crescente
  permutation: uma permutação
  convex: os vértices de um polígono estritamente convexo, em sentido anti-horário
  simple: sem laços nem arestas repetidas
  tree: as arestas de uma árvore
  connected: as arestas de um grafo conexo
  acyclic: arestas direcionadas sem ciclos
ru:
  input: [Входные данные, Формат входных данных, Формат ввода, Ввод]
  output: [Выходные данные, Формат выходных данных, Формат вывода, Вывод]
  interaction: [Протокол взаимодействия, Взаимодействие]
  scoring: Система оценки
  notes: Примечание
  explanation: Пояснение
  constraints: Ограничения
  sample: Пример
  editorial: Разбор
  time_limit: Ограничение по времени
  memory_limit: Ограничение по памяти
  seconds: с
  mib: МиБ
  standard_streams: Стандартный ввод и вывод
  interactive: Интерактивная задача
  output_only: Задача с открытыми тестами
  subtask: Подзадача
  points: Баллы
  no_constraints: Без дополнительных ограничений
  required_subtasks: Необходимые подзадачи
  problem: Задача
  problem_set: Задачи
  page: стр.
  blank_page: Эта страница пустая.
  letters: символы
  decimal_places: знаков после запятой
  distinct: попарно различны
  sorted: в порядке неубывания
  increasing: в порядке строгого возрастания
  permutation: перестановка
  convex: вершины строго выпуклого многоугольника, против часовой стрелки
  simple: без петель и кратных рёбер
  tree: рёбра дерева
  connected: рёбра связного графа
  acyclic: ориентированные рёбра без циклов
uk:
  input: [Вхідні дані, Формат вхідних даних]
  output: [Вихідні дані, Формат вихідних даних]
  interaction: [Протокол взаємодії, Взаємодія]
  scoring: Оцінювання
  notes: Примітка
  explanation: Пояснення
  constraints: Обмеження
  sample: Приклад
  editorial: Розбір
  time_limit: Обмеження часу
  memory_limit: Обмеження пам’яті
  seconds: с
  mib: МіБ
  standard_streams: Стандартне введення та виведення
  interactive: Інтерактивна задача
  output_only: Задача з відкритими тестами
  subtask: Підзадача
  points: Бали
  no_constraints: Без додаткових обмежень
  required_subtasks: Необхідні підзадачі
  problem: Задача
  problem_set: Задачі
  page: с.
  blank_page: Ця сторінка порожня.
  letters: символи
  decimal_places: знаків після коми
  distinct: попарно різні
  sorted: у порядку неспадання
  increasing: у порядку строгого зростання
  permutation: перестановка
  convex: вершини строго опуклого многокутника, проти годинникової стрілки
  simple: без петель і кратних ребер
  tree: ребра дерева
  connected: ребра зв’язного графа
  acyclic: орієнтовані ребра без циклів
zh:
  input: [输入, 输入格式, 輸入]
  output: [输出, 输出格式, 輸出]
  interaction: [交互方式, 交互]
  scoring: 评分方式
  notes: 提示
  explanation: 样例解释
  constraints: 数据范围
  sample: 样例
  editorial: 题解
  time_limit: 时间限制
  memory_limit: 内存限制
  seconds: 秒
  mib: MiB
  standard_streams: 标准输入输出
  interactive: 交互题
  output_only: 提交答案题
  subtask: 子任务
  points: 分值
  no_constraints: 无额外限制
  required_subtasks: 依赖的子任务
  problem: 题目
  problem_set: 试题册
  page: 页码
  blank_page: 本页为空白页。
  letters: 字符
  decimal_places: 小数位数
  distinct: 互不相同
  sorted: 单调不减
  increasing: 严格递增
  permutation: 一个排列
  convex: 严格凸多边形的顶点，按逆时针顺序
  simple: 没有自环和重边
  tree: 一棵树的边
  connected: 连通图的边
  acyclic: 不构成环的有向边
