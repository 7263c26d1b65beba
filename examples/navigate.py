import json; from subprocess import PIPE, Popen
flags: list[str] = ["examples/games/lobby.yaml", "--goal", "14,7.5"]
pipe = Popen(["admissible", "navigate", *flags], stdin=PIPE, stdout=PIPE, text=True)
x, y, answer = 1.5, 1.5, {"vx": 0.0, "vy": 0.0, "status": "moving"}
while answer["status"] in ("moving", "waiting"):
    person: tuple[float, ...] = (8, 4.5, 0, 0)  # from your tracker: x, y, vx, vy
    print(x, y, answer["vx"], answer["vy"], *person, file=pipe.stdin, flush=True)
    answer = json.loads(pipe.stdout.readline())
    x, y = x + 0.1 * answer["vx"], y + 0.1 * answer["vy"]  # your robot drives for 0.1 s
print(answer["status"])
