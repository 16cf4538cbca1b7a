name: ATCO Electric
legal_name: ATCO Electric Ltd.
commodity: electricity
summary: Delivers electricity in much of northern and east-central Alberta.
