import json, re; from subprocess import PIPE, Popen
cell: list[str] = ["examples/models/cell/domain.pddl", "examples/models/cell/problem.pddl"]
pipe = Popen(["admissible", "execute", *cell, "--env-actions", "move", "--budget", "30"], stdin=PIPE, stdout=PIPE, text=True)
at: dict[str, str] = {"arm": "belt", "red": "belt", "green": "belt", "blue": "belt"}  # from your camera
while True:
    print("facts", *(f"at({thing},{where})" for thing, where in at.items()), file=pipe.stdin, flush=True)
    if (answer := json.loads(pipe.stdout.readline()))["status"] != "running": break
    _, thing, where = re.findall(r"\w+", answer["action"])
    at[thing] = where  # your robot acts
print(answer["status"], "for", answer["spent"])
