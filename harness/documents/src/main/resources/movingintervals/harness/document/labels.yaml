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
  problem: Problem
  problem_set: Problem set
  page: page
  blank_page: This page is blank.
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
  problem: المسألة
  problem_set: مجموعة المسائل
  page: صفحة
  blank_page: هذه الصفحة فارغة.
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
  problem: Aufgabe
  problem_set: Aufgaben
  page: Seite
  blank_page: Diese Seite ist leer.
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
  problem: Problema
  problem_set: Problemas
  page: página
  blank_page: Esta página está en blanco.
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
  problem: Problème
  problem_set: Problèmes
  page: page
  blank_page: Cette page est vide.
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
  problem: 問題
  problem_set: 問題集
  page: ページ
  blank_page: このページは空白です。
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
  problem: Zadanie
  problem_set: Zadania
  page: strona
  blank_page: Ta strona jest pusta.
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
  problem: Problema
  problem_set: Problemas
  page: página
  blank_page: Esta página está em branco.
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
  problem: Задача
  problem_set: Задачи
  page: стр.
  blank_page: Эта страница пустая.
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
  problem: Задача
  problem_set: Задачі
  page: с.
  blank_page: Ця сторінка порожня.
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
  problem: 题目
  problem_set: 试题册
  page: 页码
  blank_page: 本页为空白页。
