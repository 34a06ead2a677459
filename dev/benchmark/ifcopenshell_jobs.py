"""Usage: ifcopenshell_jobs.py shapes|clash|validate FILE...

The baselines that use IfcOpenShell. Each prints one count. Meshing uses two threads.
"""
import sys

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate


def meshes(model):
    iterator = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), model, 2)
    more = iterator.initialize()
    while more:
        yield iterator.get()
        more = iterator.next()


def shapes(models):
    return sum(len(shape.geometry.faces) for shape in meshes(models[0]))


def clash(models):
    tree = ifcopenshell.geom.tree()
    for model in models:
        for shape in meshes(model):
            tree.add_element(shape)
    sides = [[each for each in model.by_type("IfcElement") if not each.is_a("IfcFeatureElement")] for model in models]
    return len(tree.clash_intersection_many(sides[0], sides[-1], tolerance=0.005, check_all=True))


def validate(models):
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(models[0], log, express_rules=True)
    return len(log.statements)


job = {"shapes": shapes, "clash": clash, "validate": validate}[sys.argv[1]]
print(job([ifcopenshell.open(path) for path in sys.argv[2:]]))
