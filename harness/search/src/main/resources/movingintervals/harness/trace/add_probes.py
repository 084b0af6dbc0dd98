"""Reads a Python program, and prints it with probes. The first line gives the line of each site."""

from __future__ import annotations

import ast
import sys

COMPARISONS = {"Lt": "lt", "LtE": "le", "Gt": "gt", "GtE": "ge", "Eq": "eq", "NotEq": "ne"}
lines: list[int] = []


def probe(function: str, place: ast.expr | ast.stmt, *arguments: ast.expr) -> ast.expr:
    lines.append(place.lineno)
    return ast.Call(ast.Name(function, ast.Load()), [ast.Constant(len(lines) - 1), *arguments], [])


def counted(value: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.And(), [probe("hit_", value), value])


class Probes(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        self.generic_visit(node)
        if isinstance(node, ast.stmt):
            return [ast.Expr(probe("hit_", node)), node]
        if isinstance(node, ast.comprehension):
            node.ifs.insert(0, probe("hit_", node.target))
        elif isinstance(node, ast.IfExp):
            node.body, node.orelse = counted(node.body), counted(node.orelse)
        elif isinstance(node, ast.Lambda):
            node.body = counted(node.body)
        elif isinstance(node, ast.BoolOp):
            node.values[1:] = map(counted, node.values[1:])
        elif isinstance(node, ast.Compare) and len(node.ops) == 1:
            name = COMPARISONS.get(type(node.ops[0]).__name__)
            if name:
                call = probe("compare_", node, ast.Constant(name), node.left, *node.comparators)
                return ast.copy_location(call, node)
        return node


program = ast.parse(sys.stdin.buffer.read())
first = [one for one in program.body if getattr(one, "module", "") == "__future__"]
program.body = [one for one in program.body if one not in first]
Probes().visit(program)
program.body[:0] = [*first, *ast.parse("from probe_ import hit_, compare_").body]
text = f"# {' '.join(map(str, lines))}\n{ast.unparse(program)}\n"
sys.stdout.buffer.write(text.encode())
