{"image":"a.png", other: [x], resolution: "0,05", origin: [1,5, 2,5, 0,0], mode: raw}
