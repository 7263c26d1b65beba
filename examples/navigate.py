import json; from subprocess import PIPE, Popen
flags: list[str] = ["examples/games/lobby.yaml", "--drive", "differential", "--goal", "14,7.5"]
pipe = Popen(["admissible", "navigate", *flags], stdin=PIPE, stdout=PIPE, text=True)
x, y, yaw, go = 1.5, 1.5, 0.0, {"forward": 0.0, "turn": 0.0, "status": "moving"}
while go["status"] in ("moving", "waiting") or go["forward"] or go["turn"]:  # until it rests
    person: tuple[float, ...] = (8, 4.5, 0, 0)  # from your tracker: x, y, vx, vy
    print(x, y, yaw, go["forward"], go["turn"], *person, file=pipe.stdin, flush=True)
    go = json.loads(pipe.stdout.readline())
    x, y, yaw = x + 0.1 * go["vx"], y + 0.1 * go["vy"], yaw + 0.1 * go["turn"]  # your robot drives
print(go["status"])
