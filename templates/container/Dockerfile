# Put aat's package beside this file first, with: npm pack PATH_OR_GIT_URL_OF_AAT
FROM node:22-alpine AS compile
WORKDIR /src
COPY aat-*.tgz ./
RUN npm install --global ./aat-*.tgz
COPY conf conf
RUN aat --env --no-data conf -o gen.awk

FROM alpine:3
WORKDIR /app
COPY --from=compile /src/gen.awk ./
COPY entrypoint.sh ./
ENTRYPOINT ["/app/entrypoint.sh"]
# Your server goes here.
CMD ["cat", "/etc/app/app.ini"]
