# The settings of this station. After a change, run: sudo systemctl restart epd-inspect
# The manual is in /usr/share/doc/epd-inspect/docs.

# One nest on an e-paper HAT, under a Raspberry Pi camera. A plant server has none.
#nests: [{camera: {pi: {}}}]

# Pages are served to this computer only. To open them to the network:
#server: {host: 0.0.0.0}

# Every picture is kept for ever. To keep only 2 % of the passes' pictures after 30 days:
#storage: {keepPassPicturesDays: 30, keepPassPicturesPercent: 2}
